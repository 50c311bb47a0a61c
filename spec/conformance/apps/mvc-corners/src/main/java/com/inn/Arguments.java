package com.inn;

import java.io.*;
import java.math.BigDecimal;
import java.util.*;
import javax.servlet.http.*;
import org.springframework.beans.propertyeditors.StringTrimmerEditor;
import org.springframework.http.*;
import org.springframework.ui.Model;
import org.springframework.validation.*;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.multipart.*;
import org.springframework.web.multipart.support.ByteArrayMultipartFileEditor;

@RestController
@RequestMapping("/arguments")
public class Arguments {
    @InitBinder({"trimmed", "f"})
    void trim(WebDataBinder binder) {
        binder.registerCustomEditor(String.class, new StringTrimmerEditor(true));
        binder.registerCustomEditor(byte[].class, new ByteArrayMultipartFileEditor());
    }

    @InitBinder("prefixed")
    void prefix(WebDataBinder binder) { binder.setFieldDefaultPrefix("g."); }

    @RequestMapping("/flags") private String flags(boolean a, Boolean b, Character c, BigDecimal d, Float e) { return a + " " + b + " " + c + " " + d + " " + e; }
    @RequestMapping("/guest") String guest(Guest guest) { return guest.toString(); }
    @RequestMapping("/trimmed") String trimmed(@ModelAttribute("trimmed") Guest guest, String trimmed) { return guest + " " + trimmed; }
    @RequestMapping("/prefixed") String prefixed(@ModelAttribute("prefixed") Guest guest) { return guest.toString(); }
    @RequestMapping("/late") String late(Guest guest, Model model, BindingResult result) { return result.getObjectName() + model.asMap().keySet(); }
    @RequestMapping("/body") String body(@RequestBody Guest guest, Model model) { return model.asMap().keySet().toString(); }
    @RequestMapping("/errors") String errors(Guest guest, BindingResult result) { return result.getAllErrors().toString(); }
    @RequestMapping("/simple") String simple(@ModelAttribute("a") String a, @ModelAttribute("b") Integer b) { return a + "|" + b; }
    @RequestMapping("/list") String list(ArrayList<String> names) { return names.toString(); }
    @RequestMapping("/hash") String hash(HashMap<String, Object> map) { return map.toString(); }
    @RequestMapping("/objects") String objects(@RequestParam Map<String, Object> map, @RequestParam("a") Object a) { return map + " " + a.getClass().getSimpleName(); }
    @RequestMapping("/array") String array(Guest[] guests) { return String.valueOf(guests); }
    @RequestMapping("/defaults") String defaults(@RequestParam(defaultValue = "") List<Integer> a, @RequestParam(defaultValue = "1,2") int[] b, @RequestParam(defaultValue = "") Integer c, @RequestParam(defaultValue = ValueConstants.DEFAULT_NONE, required = false) String d) {
        return a + Arrays.toString(b) + c + d;
    }
    @RequestMapping("/twice") String twice(@RequestBody String a, @RequestBody(required = false) String b) { return a + "|" + b; }
    @RequestMapping("/number") String number(@RequestBody int n) { return "" + (n + 1); }
    @RequestMapping("/header") String header(@RequestHeader("Accept") List<String> accept, @RequestHeader(value = "X-When", required = false) Date when) { return accept + " " + (when == null ? null : when.getTime()); }
    @RequestMapping("/file") String file(@RequestParam("f") byte[] trimmed, MultipartHttpServletRequest request) { return trimmed.length + " " + request.getRequestMethod() + " " + request.getMultipartHeaders("f").getContentType(); }
    @RequestMapping("/part") String part(@RequestPart(value = "note", required = false) String note, @RequestParam(required = false) MultipartFile[] none, @RequestParam(required = false) List<MultipartFile> nor) { return note + " " + none + " " + nor; }
    @RequestMapping({"/path", "/path/{id}"}) String path(@PathVariable(required = false) Long id, @PathVariable Optional<String> other) { return id + " " + other; }
    @RequestMapping("/manual") String manual() {
        MapBindingResult result = new MapBindingResult(Collections.singletonMap("a", ""), "form");
        ValidationUtils.rejectIfEmpty(result, "a", "empty");
        return result.getFieldErrors().toString();
    }
}
