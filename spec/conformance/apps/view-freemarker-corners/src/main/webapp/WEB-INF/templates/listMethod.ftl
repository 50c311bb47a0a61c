${loaves.size()}
