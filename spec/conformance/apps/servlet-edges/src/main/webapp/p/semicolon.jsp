<%@ page contentType="text/html;charset=UTF-8" %><%@ page import="java.util.List;" %>x
