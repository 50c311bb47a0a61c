package shelf.stats;

import java.util.List;

/** What the statistics need to know. A TypeScript class implements it. */
public interface Census {
    List<String> genres();

    int countOf(String genre);

    int countRead();

    int total();
}
