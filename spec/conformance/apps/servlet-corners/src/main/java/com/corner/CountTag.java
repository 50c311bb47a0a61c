package com.corner;

import javax.servlet.jsp.tagext.TagSupport;

public class CountTag extends TagSupport {
    private String var;
    private int count;

    public void setVar(String var) {
        this.var = var;
    }

    public int doStartTag() {
        count = 1;
        pageContext.setAttribute(var, count);
        return EVAL_BODY_INCLUDE;
    }

    public int doAfterBody() {
        pageContext.setAttribute(var, ++count);
        return count <= 3 ? EVAL_BODY_AGAIN : SKIP_BODY;
    }

    public int doEndTag() {
        pageContext.setAttribute("last", var + count);
        return EVAL_PAGE;
    }
}
