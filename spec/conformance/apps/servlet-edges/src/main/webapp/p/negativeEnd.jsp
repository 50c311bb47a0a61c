<%@ page contentType="text/html;charset=UTF-8" %><%@ taglib prefix="c" uri="http://java.sun.com/jsp/jstl/core" %><c:forEach begin="0" end="${-1}" var="i">${i}</c:forEach>done
