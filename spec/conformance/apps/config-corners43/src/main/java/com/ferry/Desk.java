package com.ferry;

import java.util.*;
import javax.servlet.http.*;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.bind.support.SessionStatus;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@SessionAttributes("ticket")
public class Desk {
    @GetMapping("/book/{ticket}") public String book(Ticket ticket) { return "show"; }
    @GetMapping("/again") public String again(@ModelAttribute Ticket ticket, BindingResult result, Model model) { model.addAttribute("note", result.getErrorCount()); return "show"; }
    @GetMapping("/leave") public String leave(SessionStatus status) { status.setComplete(); return "redirect:show"; }
    @GetMapping("/out") public String out(HttpSession session) { session.invalidate(); return "show"; }
    @GetMapping("/day") @ResponseBody public String day(@RequestParam Date day, RedirectAttributes unused) { return "" + day.getTime(); }
    @GetMapping("/dated") public String dated(RedirectAttributes redirect) { redirect.addAttribute("day", new Date(0)); return "redirect:/day"; }
    @GetMapping("/file/{name}") @ResponseBody public String file(@PathVariable String name) { return name; }
    @GetMapping("/exact.do") @ResponseBody public Ticket exact() { return new Ticket(); }
    @GetMapping("/needs") @ResponseBody public String needs(@RequestParam int a, @RequestHeader("X-B") String b) { return "ok"; }
    @DeleteMapping("/ticket") public String delete() { return "forward:/day?day=01.01.1970"; }
    @PostMapping(value = "/upload", produces = "text/plain;charset=UTF-8") @ResponseBody public String upload(@RequestParam MultipartFile file, @RequestParam String note, Part part) { return file.getOriginalFilename() + note + part; }

    @GetMapping("/fail/{kind}")
    public String fail(@PathVariable int kind) {
        throw new RuntimeException[] {new ArithmeticException("zero"), new UnsupportedOperationException(), new NoSuchElementException(), new IllegalStateException(new NullPointerException())}[kind];
    }
}
