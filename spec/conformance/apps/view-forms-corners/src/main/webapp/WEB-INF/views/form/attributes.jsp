<%@ page contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="form" uri="http://www.springframework.org/tags/form" %>
<%@ taglib prefix="spring" uri="http://www.springframework.org/tags" %>
<form:form modelAttribute="singer">
<form:input path="name" id="" name="other" cssClass="a" class="b" lang="zh" tabindex="1" alt="a" onfocus="f" accesskey="k" onclick="c" data-empty="" autofocus="autofocus"/>
<form:label path="name" id="l" title="t" class="c" data-a="b">a</form:label><form:hidden path="id" cssClass="a" disabled="true" value="9"/><form:password path="name" size="3" placeholder="p"/>
<form:textarea path="name" readonly="true" class="a" onselect="s"></form:textarea><form:button id="b" class="a" type="reset">b</form:button><form:input path="name" disabled="${absent}" readonly="readonly"/>
</form:form>
