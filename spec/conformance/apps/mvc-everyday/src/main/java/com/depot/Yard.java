package com.depot;

import org.springframework.http.MediaTypeFactory;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import javax.servlet.http.HttpServletRequest;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseCookie;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.util.MultiValueMap;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.MatrixVariable;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.MultipartHttpServletRequest;
import org.springframework.web.multipart.commons.CommonsMultipartFile;
import org.springframework.web.multipart.commons.CommonsMultipartResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import org.springframework.web.util.UriComponentsBuilder;

@Controller
public class Yard {
    @Autowired
    private RequestMappingHandlerMapping mapping;

    @GetMapping("/page/crate")
    public String crate(Crate crate) { return "crate"; }

    @GetMapping("/page/outer")
    public String outer(Model model) {
        model.addAttribute("note", "outer");
        return "outer";
    }

    @GetMapping("/page/inner")
    public String inner(Model model) {
        model.addAttribute("note", "inner");
        return "crate";
    }

    @GetMapping("/matrix/{row}/{bay}")
    @ResponseBody
    public String matrix(@PathVariable String row, @MatrixVariable(pathVar = "bay") int level, @MatrixVariable MultiValueMap<String, String> all) {
        return row + " " + level + " " + all;
    }

    @RequestMapping("/bind")
    @ResponseBody
    public String bind(Crate crate, BindingResult result, Model model) {
        return crate.getMarks() + " " + crate.photoCount() + " " + result.getFieldValue("due") + " " + result + " " + model.asMap().keySet();
    }

    @PostMapping("/files")
    @ResponseBody
    public String files(@RequestParam Map<String, MultipartFile> files, @RequestParam Map<String, String> fields, MultipartHttpServletRequest request) {
        return files.keySet() + " " + fields + " " + request.getFileNames().next() + " " + request.getMultipartContentType("a");
    }

    @PostMapping("/commons")
    @ResponseBody
    public String commons(@RequestParam CommonsMultipartFile a, HttpServletRequest request) {
        CommonsMultipartResolver resolver = new CommonsMultipartResolver(request.getServletContext());
        return a.getFileItem().getName() + " " + a.getOriginalFilename() + " " + resolver.isMultipart(request) + " " + a.getResource().getFilename();
    }

    @GetMapping("/print")
    @ResponseBody
    public List<String> print(@RequestHeader HttpHeaders given, HttpEntity<String> entity) {
        HttpHeaders headers = new HttpHeaders();
        headers.setContentType(new MediaType("text", "plain", StandardCharsets.UTF_8));
        headers.setAccept(Arrays.asList(MediaType.APPLICATION_JSON, MediaType.ALL));
        headers.add("x-a", "1");
        headers.add("X-A", "2");
        ResponseEntity.HeadersBuilder<?> empty = ResponseEntity.noContent();
        return Arrays.asList(
                headers.toString(), headers.toSingleValueMap().toString(), given.getFirst("X-DOCK"),
                new ResponseEntity<>("body", headers, HttpStatus.CREATED).toString(), empty.build().toString(),
                new ModelAndView("crate", "n", 1).toString(), new ModelAndView().toString(),
                HttpStatus.valueOf(302).name(), HttpStatus.valueOf("OK").series().toString(), "" + HttpStatus.NOT_FOUND.is4xxClientError(),
                ContentDisposition.builder("inline").filename("a \"b\".txt").build().toString(),
                ResponseCookie.from("gate", "7").path("/").httpOnly(true).sameSite("Lax").maxAge(0).build().toString(),
                UriComponentsBuilder.fromHttpUrl("http://example.com/a").path("/{id}").queryParam("q", "a b", "c").buildAndExpand(7).encode().toUriString(),
                ServletUriComponentsBuilder.fromCurrentRequest().path("/{id}").buildAndExpand(7).toUri().toString(),
                MediaTypeFactory.getMediaType("a.png").get().toString());
    }

    @GetMapping("/routes")
    @ResponseBody
    public Set<String> routes() {
        Set<String> routes = new TreeSet<>();
        mapping.getHandlerMethods().forEach((info, handler) -> {
            if (handler.getBeanType() == Strict.class) routes.add(info + " " + info.getPatternsCondition() + " " + handler);
        });
        return routes;
    }

    @GetMapping("/unchanged")
    public String unchanged(WebRequest request) { return request.checkNotModified("v1") ? null : "crate"; }

    @GetMapping("/late/deferred")
    @ResponseBody
    public DeferredResult<String> deferred() {
        DeferredResult<String> result = new DeferredResult<>();
        new Thread(() -> result.setResult("deferred")).start();
        return result;
    }

    @GetMapping("/late/future")
    @ResponseBody
    public CompletableFuture<List<Integer>> future() { return CompletableFuture.supplyAsync(() -> Arrays.asList(1, 2)); }

    @GetMapping("/late/stream")
    public ResponseEntity<StreamingResponseBody> stream() {
        return ResponseEntity.ok().contentType(MediaType.TEXT_PLAIN).body(out -> out.write("streamed".getBytes()));
    }

    @GetMapping("/late/events")
    public SseEmitter events() throws IOException {
        SseEmitter emitter = new SseEmitter();
        emitter.send("one");
        emitter.send(SseEmitter.event().id("2").name("crate").data(Collections.singletonMap("n", 2)));
        emitter.complete();
        return emitter;
    }
}
