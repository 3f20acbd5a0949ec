"""All that can be said of a graph in a few seconds: what `mv.inspect`, its command and the Inspect page show."""
