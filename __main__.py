"""`python -m motioncat`."""

from .app.main import main

main()
