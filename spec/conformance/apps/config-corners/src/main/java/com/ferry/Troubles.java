package com.ferry;

import java.util.*;
import org.springframework.http.*;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.servlet.NoHandlerFoundException;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@ControllerAdvice
public class Troubles {
    @ModelAttribute("ports")
    public List<String> ports(@RequestParam(required = false) Integer count) { return Arrays.asList("Dover", "Calais" + count); }

    @ExceptionHandler
    @ResponseStatus(HttpStatus.NOT_FOUND)
    public String missing(NoHandlerFoundException e, Model model) { model.addAttribute("note", e.getMessage()); return "show"; }

    @ExceptionHandler(UnsupportedOperationException.class)
    public String back(RedirectAttributes redirect) { redirect.addFlashAttribute("note", "sorry").addAttribute("a", "b c"); return "redirect:/show"; }

    @ExceptionHandler(NoSuchElementException.class)
    public void silent() { System.out.println("silent"); }

    @ExceptionHandler({NumberFormatException.class, NullPointerException.class})
    @ResponseBody
    public Map<String, String> plain(RuntimeException e) { return Collections.singletonMap("kind", e.getClass().getSimpleName()); }

    @ExceptionHandler(org.springframework.web.HttpRequestMethodNotSupportedException.class)
    public ResponseEntity<String> method(org.springframework.web.HttpRequestMethodNotSupportedException e) { return new ResponseEntity<>(e.getMessage() + e.getSupportedHttpMethods(), HttpStatus.OK); }

    @ExceptionHandler(org.springframework.web.bind.ServletRequestBindingException.class)
    @ResponseBody
    public String absent(Exception e) { return e.getMessage(); }
}
