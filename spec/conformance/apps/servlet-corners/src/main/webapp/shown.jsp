<%@ page contentType="text/html;charset=UTF-8" session="false" %>名 ${param.name}
