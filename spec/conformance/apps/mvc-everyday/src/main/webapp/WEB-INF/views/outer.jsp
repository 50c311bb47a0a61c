<%@ page contentType="text/html;charset=UTF-8" %>[<jsp:include page="/page/inner"/>] ${note}
