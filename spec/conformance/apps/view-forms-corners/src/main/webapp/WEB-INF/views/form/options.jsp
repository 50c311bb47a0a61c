<%@ page contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="form" uri="http://www.springframework.org/tags/form" %>
<%@ taglib prefix="spring" uri="http://www.springframework.org/tags" %>
<form:form modelAttribute="singer">
<form:select path="city" disabled="true" multiple="false" id="c" class="x" onchange="go()"><form:option value="sh" id="o" cssClass="a" disabled="true" label="&"/><form:options items="${cities}" id="p" cssClass="b" data-a="1"/><form:option value="x">${value}-${displayValue}</form:option><form:option value="y"> </form:option><form:options items="${absent}"/></form:select>
<form:select path="songs" multiple="multiple" disabled="true" items="${allSongs}"><form:option value="skipped"/></form:select>
<form:select path="hall" items="${halls}" itemLabel="name"/><form:select path="voice"/><form:select path="fee"><form:option value="1280.5"/></form:select><form:select path="height"><form:option value="170"/><form:option value="170.0"/></form:select>
</form:form>
