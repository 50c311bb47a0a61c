${shelves.get("top")}
