"""The command line and the web page: parse, call the public API, render."""
