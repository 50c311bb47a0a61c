package com.inn;

import java.io.*;
import java.util.*;
import javax.servlet.http.*;
import org.springframework.http.*;
import org.springframework.stereotype.Controller;
import org.springframework.ui.*;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.servlet.*;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.util.*;

@Controller
public class Results {
    @RequestMapping("/plain") Guest plain() { return new Guest(1, "Ann"); }
    @RequestMapping("/named/{name}") String named(@PathVariable String name, Model model) { model.addAttribute("a", 1.0); return name; }
    @RequestMapping("/slash") String slash(Map<String, Object> map) { map.put("a", 'c'); return "/show"; }
    @RequestMapping("/query") String query() { return "forward:/arguments/flags?a=yes"; }
    @RequestMapping("/spaced") String spaced() { return "redirect: /plain"; }
    @RequestMapping("/unnamed") ModelAndView unnamed() { return new ModelAndView("show").addObject(Arrays.asList(new Guest())).addObject("text"); }
    @RequestMapping("/both") ModelAndView both(ModelAndView given, Model model) { model.addAttribute("a", 1); given.addObject("b", 2); given.setViewName("show"); return given; }
    @RequestMapping("/merge") ModelAndView merge(Model model, RedirectAttributes redirect) {
        model.addAttribute("lost", 1);
        redirect.addAttribute("ids", Arrays.asList(1, 2)).addAttribute("none", null);
        return new ModelAndView("redirect:/plain", "own", 2.0);
    }
    @RequestMapping("/redirected") String redirected(HttpServletResponse response) throws IOException { response.sendRedirect("plain"); return "show"; }
    @RequestMapping("/written") String written(HttpServletResponse response) throws IOException { response.getWriter().print("first"); return "show"; }
    @RequestMapping("/typed") @ResponseBody String typed(HttpServletResponse response) { response.setContentType("text/html;charset=UTF-8"); return "é"; }
    @RequestMapping("/typedJson") @ResponseBody Guest typedJson(HttpServletResponse response) { response.setContentType("text/html"); response.setCharacterEncoding("GBK"); response.setStatus(201); return new Guest(1, "é"); }
    @RequestMapping("/object") @ResponseBody Object object(int kind) { return new Object[] {"text", 1, 2.0, true, null, new byte[] {65}, new StringBuilder("built"), HttpStatus.OK}[kind]; }
    @RequestMapping("/model") @ResponseBody ModelMap model(ModelMap model) { return model.addAttribute("a", 1); }
    @RequestMapping(value = "/html", produces = "text/html;charset=UTF-8") @ResponseBody Guest html() { return new Guest(); }
    @RequestMapping(value = "/lower", produces = "application/json; charset=utf-8") @ResponseBody Map<String, Object> lower() { return Collections.singletonMap("a", "é"); }
    @RequestMapping("/entity") ResponseEntity<?> entity() {
        ResponseEntity<String> one = ResponseEntity.ok().headers(headers -> headers.add("X-A", "1")).body("x");
        return ResponseEntity.status(299).header("X-Same", "" + one.equals(ResponseEntity.ok().header("X-A", "1").body("x"))).body(one.toString());
    }
    @RequestMapping("/empty") @ResponseStatus(HttpStatus.NO_CONTENT) @ResponseBody String empty() { return "dropped"; }
    @RequestMapping("/tagged/text") @ResponseBody String tagged() { return "steady"; }
    @RequestMapping("/tagged/page") String taggedPage() { return "show"; }
    @RequestMapping("/audited/echo") @ResponseBody String audited(@RequestBody String body) { return body + "!"; }
    @RequestMapping("/watched/{id}") public String watched(@PathVariable int id, Guest guest, Model model) { model.addAttribute("b", new Guest()).addAttribute("a", new Date(0).getTime()); return "show"; }
    @RequestMapping("/watched/body") @ResponseBody public String watchedBody(boolean fail) { if (fail) throw new IllegalStateException("no"); return "body"; }
    @RequestMapping("/uri") @ResponseBody String uri() {
        return new UriTemplate("/a/{b}").match("/a/1") + " " + new UriTemplate("/a/{b}").expand("x y") + " "
            + UriComponentsBuilder.fromPath("/a").queryParam("q", "{q}").encode().buildAndExpand("a+b c") + " "
            + UriComponentsBuilder.fromHttpUrl("http://h/a/{b}").build("x/y");
    }
}
