<%@ taglib prefix="fmt" uri="http://java.sun.com/jsp/jstl/fmt" %><fmt:setLocale value="zh_CN"/><fmt:formatNumber value="1234"/>
