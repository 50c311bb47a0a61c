package com.depot;

import javax.validation.Valid;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class Strict {
    @PostMapping("/strict")
    public Crate strict(@Valid @RequestBody Crate crate, int dock) { return crate; }
}
