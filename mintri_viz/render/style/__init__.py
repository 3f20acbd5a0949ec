"""How roles look and what terms mean, for every renderer."""
