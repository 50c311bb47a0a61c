package com.mill.plugin;

import com.mill.model.Sack;
import java.sql.Statement;
import java.util.List;
import org.apache.ibatis.executor.Executor;
import org.apache.ibatis.executor.resultset.ResultSetHandler;
import org.apache.ibatis.mapping.*;
import org.apache.ibatis.plugin.*;

@Intercepts({
    @Signature(type = Executor.class, method = "update", args = {MappedStatement.class, Object.class}),
    @Signature(type = ResultSetHandler.class, method = "handleResultSets", args = {Statement.class})})
public class Audit implements Interceptor {
    @Override
    public Object intercept(Invocation invocation) throws Throwable {
        if (invocation.getTarget() instanceof ResultSetHandler) {
            List<?> results = (List<?>) invocation.proceed();
            System.out.println(invocation.getMethod().getName() + " " + results.size());
            return results;
        }
        MappedStatement statement = (MappedStatement) invocation.getArgs()[0];
        Sack sack = (Sack) invocation.getArgs()[1];
        if (sack.getKilos() == null) sack.setKilos(5);
        BoundSql bound = statement.getBoundSql(sack);
        System.out.println(statement.getId() + " " + statement.getSqlCommandType() + " " + bound.getSql());
        for (ParameterMapping mapping : bound.getParameterMappings())
            System.out.println(statement.getConfiguration().newMetaObject(sack).getValue(mapping.getProperty()));
        return invocation.proceed();
    }
}
