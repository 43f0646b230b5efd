"""Just enough of the PDF format to draw tables for the tests."""

ROW_PT, COLUMN_PT, LEFT_PT, TOP_PT = 24, 70, 50, 700


def text(x, y, words, size=9):
    return f"BT /F {size} Tf {x} {y} Td ({words}) Tj ET\n"


def line(x0, y0, x1, y1):
    return f"{x0} {y0} m {x1} {y1} l S\n"


def table(rows, ruled=True):
    """A cell of None is merged with the one above it. A tuple is two lines in one cell."""
    drawn = ""
    for r, row in enumerate(rows):
        top = TOP_PT - r * ROW_PT
        for c, cell in enumerate(row):
            left = LEFT_PT + c * COLUMN_PT
            if isinstance(cell, tuple):
                drawn += text(left + 5, top - 10, cell[0]) + text(left + 5, top - 21, cell[1])
            elif cell:
                drawn += text(left + 5, top - 15, cell)
            if ruled and cell is not None:
                drawn += line(left, top, left + COLUMN_PT, top)
    if ruled:
        bottom, columns = TOP_PT - len(rows) * ROW_PT, len(rows[0])
        drawn += line(LEFT_PT, bottom, LEFT_PT + columns * COLUMN_PT, bottom)
        for x in range(LEFT_PT, LEFT_PT + columns * COLUMN_PT + 1, COLUMN_PT):
            drawn += line(x, TOP_PT, x, bottom)
    return drawn


def write_pdf(path, *pages, trailer=""):
    kids = " ".join(f"{4 + 2 * index} 0 R" for index in range(len(pages)))
    objects = [
        "<< /Type /Catalog /Pages 2 0 R >>",
        f"<< /Type /Pages /Kids [{kids}] /Count {len(pages)} >>",
        "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>",
    ]
    for index, content in enumerate(pages):
        objects += [
            f"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 800 800] /Contents {5 + 2 * index} 0 R "
            "/Resources << /Font << /F 3 0 R >> >> >>",
            f"<< /Length {len(content)} >>\nstream\n{content}\nendstream",
        ]
    body, offsets = "%PDF-1.4\n", ""
    for number, source in enumerate(objects, start=1):
        offsets += f"{len(body):010d} 00000 n \n"
        body += f"{number} 0 obj\n{source}\nendobj\n"
    size = len(objects) + 1
    body += (
        f"xref\n0 {size}\n0000000000 65535 f \n{offsets}"
        f"trailer\n<< /Size {size} /Root 1 0 R {trailer} >>\nstartxref\n{len(body)}\n%%EOF\n"
    )
    path.write_bytes(body.encode("latin-1"))
    return path
