package com.inn;

import com.fasterxml.jackson.annotation.JsonView;
import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import javax.servlet.http.*;
import org.springframework.core.io.*;
import org.springframework.http.*;
import org.springframework.http.converter.json.MappingJacksonValue;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.multipart.*;
import org.springframework.web.servlet.*;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.servlet.view.RedirectView;

@Controller
@RequestMapping("/cellar/")
public class Cellar {
    interface Brief {}

    public static class Wine {
        @JsonView(Brief.class) public String name = "Rioja";
        public int year = 2019;
    }

    @ResponseStatus(value = HttpStatus.GONE)
    static class Drunk extends Exception {}

    @ExceptionHandler @ResponseBody public String tooBig(MaxUploadSizeExceededException e) { return "at most " + e.getMaxUploadSize(); }
    @ExceptionHandler public ModelAndView missing(FileNotFoundException e) { return new ModelAndView("show", Collections.singletonMap("a", "missing"), HttpStatus.NOT_FOUND); }

    @PostMapping("upload") @ResponseBody public String upload(MultipartFile f) { return "taken"; }
    @PostMapping("blind") @ResponseBody public String blind() { return "unread"; }
    @GetMapping("bytes") @ResponseBody public Resource bytes() { return new ByteArrayResource("abcdef".getBytes()); }
    @GetMapping("stream") public ResponseEntity<InputStreamResource> stream() { return ResponseEntity.ok(new InputStreamResource(new ByteArrayInputStream("abcdef".getBytes()))); }
    @GetMapping("bundle") @ResponseBody public Resource bundle() { return new ClassPathResource("views.properties"); }
    @GetMapping("gone") @ResponseBody public Resource gone() { return new ClassPathResource("gone.txt"); }
    @GetMapping("named") public HttpEntity<byte[]> named() {
        HttpHeaders headers = new HttpHeaders();
        headers.setContentDispositionFormData("attachment", new String("酒.txt".getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1));
        return new HttpEntity<>(new byte[] {65}, headers);
    }
    @GetMapping("image") @ResponseBody public byte[] image() { return new byte[] {65}; }
    @GetMapping("view") @ResponseBody public MappingJacksonValue view() {
        MappingJacksonValue value = new MappingJacksonValue(Arrays.asList(new Wine()));
        value.setSerializationView(Brief.class);
        return value;
    }
    @PostMapping("save") public View save(Guest guest, BindingResult result, RedirectAttributes redirect) {
        redirect.addFlashAttribute(guest).addFlashAttribute(BindingResult.MODEL_KEY_PREFIX + "guest", result).addFlashAttribute("a", "kept");
        return new RedirectView("edit");
    }
    @GetMapping("edit") @ResponseBody public String edit(Model model, @ModelAttribute("a") String a) { return new TreeSet<>(model.asMap().keySet()) + a; }
    @GetMapping("mixed") public Object mixed(Model model) { model.addAttribute("a", HttpStatus.OK).addAttribute("b", new int[] {1, 2}).addAttribute("c", Locale.UK); return "redirect:http://a.test/x?y=1#top"; }
    @GetMapping("status") @ResponseStatus(HttpStatus.MOVED_PERMANENTLY) public String status() { return "redirect:../plain"; }
    @GetMapping("nested") public void nested() { throw new IllegalStateException(new Drunk()); }
    @GetMapping("checked") public void checked() throws IOException { throw new FileNotFoundException(); }
    @CrossOrigin(origins = "http://b.test", maxAge = 5) @RequestMapping("open") @ResponseBody public String open() { return "open"; }
    @GetMapping("generic") @ResponseBody public Map<Integer, List<Long>> generic() { return Collections.singletonMap(1, Arrays.asList(2L)); }
    @PostMapping("entity") @ResponseBody public String entity(HttpEntity<List<Guest>> entity) { return entity.getBody().get(0).getName() + entity.getHeaders().getContentLength(); }
    @PostMapping("maps") @ResponseBody public String maps(@RequestBody List<Map<String, String>> maps) { return maps.toString(); }
}
