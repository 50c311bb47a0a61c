<%@ page contentType="text/html;charset=UTF-8" %>a<jsp:include page="/files/note.html"/>b
