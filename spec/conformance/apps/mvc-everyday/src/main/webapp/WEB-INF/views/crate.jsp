<%@ page contentType="text/html;charset=UTF-8" %>crate ${crate.label} ${stamp} ${note}
