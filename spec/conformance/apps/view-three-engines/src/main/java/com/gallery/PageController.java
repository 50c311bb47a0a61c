package com.gallery;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.*;
import javax.servlet.http.HttpSession;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.*;
import org.springframework.web.bind.annotation.*;

/** Every page gets the same model. The folder t is Thymeleaf's, f is FreeMarker's and j holds JSPs. */
@Controller
public class PageController {

    @GetMapping("/show/{folder}/{page}")
    public String show(@PathVariable String folder, @PathVariable String page, Model model, HttpSession session) {
        List<Exhibit> exhibits = new ArrayList<>();
        exhibits.add(new Exhibit(1, "铜鼎", 1250, true, Material.BRONZE));
        exhibits.add(new Exhibit(2, "Disc", 0.75, false, Material.JADE));
        exhibits.add(new Exhibit(3, "Jar", 4.5, true, Material.CLAY));
        model.addAttribute("exhibits", exhibits);
        model.addAttribute("item", exhibits.get(0));
        model.addAttribute("none", new ArrayList<String>());
        model.addAttribute("floors", new int[] {1, 2});

        Map<String, Integer> halls = new HashMap<>();
        halls.put("west", 8);
        halls.put("east", 12);
        model.addAttribute("halls", halls);
        Map<Integer, String> byId = new HashMap<>();
        byId.put(1, "one");
        byId.put(2, "two");
        model.addAttribute("byId", byId);
        model.addAttribute("count", 7);
        model.addAttribute("fee", new BigDecimal("12.50"));
        model.addAttribute("motto", "old things, New eyes");
        model.addAttribute("markup", "<b>\"Café\" & 'tea'</b>");
        model.addAttribute("opened", new GregorianCalendar(2018, Calendar.OCTOBER, 1, 9, 5, 0).getTime());
        model.addAttribute("day", LocalDate.of(2020, 5, 4));
        model.addAttribute("maybe", Optional.of("yes"));
        session.setAttribute("user", "ann");

        BindingResult errors = new BeanPropertyBindingResult(exhibits.get(1), "bad");
        errors.rejectValue("id", "taken", "is <taken>");
        errors.rejectValue("name", "short", "too short");
        errors.reject("closed", "we are closed");
        model.addAttribute("bad", exhibits.get(1));
        model.addAttribute(BindingResult.MODEL_KEY_PREFIX + "bad", errors);
        return folder + "/" + page;
    }

    @GetMapping("/exhibits/{id}")
    @ResponseBody
    public String detail(@PathVariable int id) {
        return "exhibit " + id;
    }
}
