package com.mill.model;

import java.sql.*;
import org.apache.ibatis.type.*;

public class YesNo extends BaseTypeHandler<Boolean> {
    public void setNonNullParameter(PreparedStatement ps, int i, Boolean value, JdbcType type) throws SQLException {
        System.out.println("jdbcType " + type);
        ps.setString(i, value ? "Y" : "N");
    }

    public Boolean getNullableResult(ResultSet rs, String column) throws SQLException { return "Y".equals(rs.getString(column)); }
    public Boolean getNullableResult(ResultSet rs, int column) throws SQLException { return "Y".equals(rs.getString(column)); }
    public Boolean getNullableResult(CallableStatement cs, int column) throws SQLException { return "Y".equals(cs.getString(column)); }
}
