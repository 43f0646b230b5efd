// Fills the list of suggestions while a part number is typed. Every page works without it.
const suggestions = document.getElementById("suggestions");
let latest = "";

async function suggest(text) {
  latest = text;
  const response = await fetch(`/api/v1/search?limit=8&q=${encodeURIComponent(text)}`);
  const hits = response.ok ? await response.json() : [];
  if (text === latest) {
    const label = (hit) => `${hit.vendor} ${hit.kind.replace("_", " ")}, for ${text}`;
    suggestions.replaceChildren(...hits.map((hit) => new Option(label(hit), hit.model)));
  }
}

for (const input of document.querySelectorAll("input[list=suggestions]")) {
  input.addEventListener("input", () => input.value.length > 1 && suggest(input.value));
}

// On a narrow screen the printed cell may lie far to the right.
document.getElementById("cell")?.scrollIntoView({ block: "nearest", inline: "center" });
