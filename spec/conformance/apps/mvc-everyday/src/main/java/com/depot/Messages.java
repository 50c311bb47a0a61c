package com.depot;

import javax.validation.Valid;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** Shows what apps print of Spring's exceptions. */
@RestController
@RequestMapping("/message")
public class Messages {
    @RequestMapping("/text")
    public String text(@RequestBody String body) { return body; }

    @RequestMapping("/values")
    public String values(@RequestParam int count, @RequestHeader("X-Dock") String dock, @CookieValue String gate) { return "ok"; }

    @RequestMapping("/bound")
    public String bound(@Valid Crate crate) { return "ok"; }

    @RequestMapping("/body")
    public String body(@Valid @RequestBody Crate crate) { return "ok"; }

    @RequestMapping("/status")
    public String status() { throw new ResponseStatusException(HttpStatus.NOT_FOUND, "no crate", new IllegalStateException("lost")); }

    @ExceptionHandler
    public String failed(Exception e) { return e.getClass().getSimpleName() + ": " + e.getMessage(); }
}
