"""Order codes: reading them, mapping their options by figures, and writing them."""
