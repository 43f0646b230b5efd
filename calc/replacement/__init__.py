"""Judging a replacement: whether it bolts on, whether it is as strong, and what else matters."""
