"""The database stage: writing the file, its history and its recovery, and exports of it."""
