${markup?no_esc}
