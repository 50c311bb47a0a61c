<%@ page contentType="text/html;CHARSET=UTF-8" %>é
