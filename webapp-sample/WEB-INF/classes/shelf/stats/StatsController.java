package shelf.stats;

import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

/** Plain Java, in the same app as the TypeScript controllers. */
@Controller
public class StatsController {

    @Autowired
    private Census census;

    @GetMapping("/stats")
    public String stats(Model model) {
        Map<String, Integer> byGenre = new LinkedHashMap<>();
        for (String genre : census.genres()) {
            byGenre.put(genre, census.countOf(genre));
        }
        model.addAttribute("byGenre", byGenre);
        model.addAttribute("total", census.total());
        model.addAttribute("read", census.countRead());
        return "jsp/stats";
    }
}
