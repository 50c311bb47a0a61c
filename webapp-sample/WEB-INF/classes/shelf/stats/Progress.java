package shelf.stats;

import org.springframework.stereotype.Service;

/** A Java class that a TypeScript controller is given. */
@Service
public class Progress {

    private final Census census;

    public Progress(Census census) {
        this.census = census;
    }

    public int percentRead() {
        return census.total() == 0 ? 0 : 100 * census.countRead() / census.total();
    }
}
