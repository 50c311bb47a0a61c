package com.kiln.model;

import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import org.apache.ibatis.type.BaseTypeHandler;
import org.apache.ibatis.type.JdbcType;

public class ListHandler extends BaseTypeHandler<List<String>> {
    @Override
    public void setNonNullParameter(PreparedStatement ps, int i, List<String> value, JdbcType jdbcType) throws SQLException {
        ps.setString(i, String.join(",", value));
    }

    @Override
    public List<String> getNullableResult(ResultSet rs, String column) throws SQLException {
        return split(rs.getString(column));
    }

    @Override
    public List<String> getNullableResult(ResultSet rs, int column) throws SQLException {
        return split(rs.getString(column));
    }

    @Override
    public List<String> getNullableResult(CallableStatement cs, int column) throws SQLException {
        return split(cs.getString(column));
    }

    private List<String> split(String text) {
        return text == null ? null : Arrays.asList(text.split(","));
    }
}
