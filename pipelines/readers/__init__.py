"""The one place where users' files are opened, decoded and held to their limits."""
