"""The normalised stage: one catalog's values in stored units, checked, with their origins."""
