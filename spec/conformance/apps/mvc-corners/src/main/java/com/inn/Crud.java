package com.inn;

import java.util.*;
import org.springframework.web.bind.annotation.*;

public abstract class Crud<T, K> {
    @PostMapping("/json") public T json(@RequestBody T entity) { return entity; }
    @PostMapping("/many") public String many(@RequestBody List<T> all) { return all.get(0).getClass().getSimpleName(); }
    @PostMapping("/form") public String form(T entity) { return entity.getClass().getSimpleName(); }
    @GetMapping("/{key}") public String key(@PathVariable K key) { return key.getClass().getSimpleName(); }
}
