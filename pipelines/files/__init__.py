"""Reading and writing users' files, however they were saved. Every stage may use it."""
