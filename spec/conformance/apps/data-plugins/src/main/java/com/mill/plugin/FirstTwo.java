package com.mill.plugin;

import java.sql.*;
import java.util.Properties;
import org.apache.ibatis.executor.parameter.ParameterHandler;
import org.apache.ibatis.executor.statement.StatementHandler;
import org.apache.ibatis.mapping.MappedStatement;
import org.apache.ibatis.plugin.*;
import org.apache.ibatis.reflection.*;

@Intercepts(@Signature(type = StatementHandler.class, method = "prepare", args = {Connection.class, Integer.class}))
public class FirstTwo implements Interceptor {
    public Object intercept(Invocation invocation) throws Throwable {
        StatementHandler handler = (StatementHandler) invocation.getTarget();
        MetaObject meta = SystemMetaObject.forObject(handler);
        MappedStatement statement = (MappedStatement) meta.getValue("delegate.mappedStatement");
        if (statement.getId().endsWith("firstTwo")) {
            String sql = handler.getBoundSql().getSql();
            Connection connection = (Connection) invocation.getArgs()[0];
            PreparedStatement count = connection.prepareStatement("select count(*) from (" + sql + ") a");
            ((ParameterHandler) meta.getValue("delegate.parameterHandler")).setParameters(count);
            ResultSet rs = count.executeQuery();
            rs.next();
            System.out.println(rs.getInt(1) + " for " + handler.getBoundSql().getParameterObject());
            meta.setValue("delegate.boundSql.sql", sql + " limit 2");
        }
        return invocation.proceed();
    }

    public Object plugin(Object target) {
        return Plugin.wrap(target, this);
    }

    public void setProperties(Properties properties) {}
}
