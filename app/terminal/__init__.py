"""The command line: its commands, and how their answers are printed."""
