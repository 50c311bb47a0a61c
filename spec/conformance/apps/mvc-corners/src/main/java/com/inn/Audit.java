package com.inn;

import java.io.IOException;
import javax.servlet.*;
import javax.servlet.http.*;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.util.*;

public class Audit extends OncePerRequestFilter {
    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain) throws ServletException, IOException {
        ContentCachingRequestWrapper in = new ContentCachingRequestWrapper(request);
        ContentCachingResponseWrapper out = new ContentCachingResponseWrapper(response);
        chain.doFilter(in, out);
        System.out.println(new String(in.getContentAsByteArray()) + " -> " + out.getStatus() + " " + out.getContentSize() + " " + new String(out.getContentAsByteArray()));
        out.setHeader("X-Audited", "yes");
        out.copyBodyToResponse();
    }
}
