import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { closeDatabases, embeddedDatabase, useEmbeddedDatabase } from '../../lib/data/engine/databases';
import { inferTables } from '../../lib/data/inference/tables';
import { onWarning } from '../../lib/source/diagnostic';
import { onSay } from '../../lib/source/terminal';
import { useClasses } from '../support/app';
import { folderWith } from '../support/files';

const FILES = {
  'app/Employee.java': `package app;
    public class Employee { private Integer empId; private String empName; private java.util.Date hired; private Integer dId; private Dept dept; }`,
  'app/Dept.java':
    'package app; public class Dept { private Long id; private String name; private java.math.BigDecimal budget; }',
  'app/AccountDao.java': `package app;
    public class AccountDao {
      // "select nothing from comment"
      String find(String name) { return "select id, balance from account " + "where owner = '" + name + "' order by opened_at"; }
    }`,
  'mapper/Employee.xml': `<mapper namespace="employees">
    <resultMap id="all" type="app.Employee">
      <id column="emp_id" property="empId"/><result column="d_id" property="dId"/>
      <association property="dept" javaType="app.Dept"><result column="dept_name" property="name"/></association>
    </resultMap>
    <sql id="columns">e.emp_id, emp_name, e.d_id, d.name dept_name</sql>
    <select id="list" resultMap="all">select <include refid="columns"/> from tbl_emp e left join t_dept d on d.id = e.d_id
      <where><foreach collection="criteria" item="c">and \${c.condition} #{c.value}</foreach></where></select>
    <insert id="add" parameterType="employee">insert into tbl_emp
      <trim prefix="(" suffix=")" suffixOverrides=","><if test="a">emp_name,</if><if test="b">hired,</if></trim>
      <trim prefix="values (" suffix=")" suffixOverrides=","><if test="a">#{empName},</if><if test="b">#{hired,jdbcType=DATE},</if></trim>
    </insert>
    <insert id="addDept" parameterType="app.Dept">insert into t_dept values (null, #{budget}, #{name})</insert>
  </mapper>`,
};

describe('working out a schema', () => {
  before(() => useClasses(FILES));
  after(closeDatabases);

  it('finds tables, columns, types and keys in mappers, code and classes', () => {
    const tables = inferTables().map(
      ({ name, columns }) =>
        `${name}: ${columns.map((each) => `${each.name} ${each.type}${each.isKey ? ' KEY' : ''}`).join(', ')}`,
    );
    expect(tables).to.eql([
      'tbl_emp: emp_id INT KEY, emp_name VARCHAR(255), hired DATE, d_id INT',
      't_dept: id BIGINT KEY, budget DECIMAL(14,2), name VARCHAR(255)',
      'account: owner VARCHAR(255), opened_at DATETIME, id INT KEY, balance DOUBLE',
    ]);
  });

  it('writes it down, says so, and keeps the edits of the user', async () => {
    const [root, said] = [folderWith(), [] as string[]];
    onSay((line) => said.push(line));
    onWarning(() => {});
    const open = () => useEmbeddedDatabase({ source: 'auto', projectRoot: root, stateFolder: join(root, '.beanery') });
    const file = join(root, '.beanery', 'schema.sql');
    open();
    expect(said[0]).to.include('worked out').and.include('schema.sql');
    expect(readFileSync(file, 'utf8')).to.include('`emp_id` INT AUTO_INCREMENT PRIMARY KEY');
    appendFileSync(file, "insert into t_dept (name) values ('Sales');");
    open();
    expect((await embeddedDatabase()!.open().run('select id, name from t_dept')).rows).to.eql([[1, 'Sales']]);
  });
});
