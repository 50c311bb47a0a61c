import { ClassPathXmlApplicationContext, PageHelper, PageInfo, Resources, SqlSessionFactoryBuilder } from 'beanery';
import { expect } from 'chai';
import { checkContext } from '../../lib/beans/analysis';
import { checkData } from '../../lib/data/check';
import { closeDatabases } from '../../lib/data/engine/databases';
import { onStatement } from '../../lib/data/engine/trace';
import { beansXml, useClasses } from '../support/app';
import { DATA_SOURCE, dataContext, failureOf } from './app';

const FILES = {
  'schema.sql': `create table shelf (id int primary key, name varchar(9));
    create table book (id int primary key auto_increment, title varchar(20), shelf_id int, kind varchar(9), added datetime);
    insert into shelf values (1, 'top');
    insert into book values (1, 'Emma', 1, 'novel', '2024-01-02 03:04:05'), (2, 'Odes', 1, 'verse', null);`,
  'app/Book.ts': `import type { int } from 'beanery';
    export enum Kind { Novel = 'novel', Verse = 'verse' }
    export interface Book { id?: int; title: string; kind?: Kind; added?: Date; shelf?: Shelf }
    export class Shelf { id = 0; name = ''; books: Book[] = []; }
    export class Poem { title = ''; }`,
  'app/dao/Books.ts': `import type { int } from 'beanery';
    import type { Book, Shelf } from '../Book';
    export interface Books {
      search(title: string | null, ids: int[]): Promise<Book[]>;
      add(book: Book): Promise<int>;
      shelves(): Promise<Shelf[]>;
      linked(id: int): Promise<Book>;
      sorted(): Promise<object[]>;
      count(): number;
      misspelt(book: Book, other: int): Promise<Book[]>;
      quoted(title: string): Promise<Book[]>;
      forgoten(): Promise<Book>;
      broken(): Promise<Book>;
    }`,
  'app/dao/Books.xml': `<mapper namespace="app.dao.Books">
    <cache/>
    <select id="search" resultType="Book">select id, title, kind, added from book
      <where><if test="title != null">title = #{title}</if><foreach collection="ids" item="id" open="or id in (" separator="," close=")">#{id}</foreach></where>
    </select>
    <insert id="add" useGeneratedKeys="true" keyProperty="id">insert into book (title, added) values (#{title}, #{added})</insert>
    <resultMap id="shelf" type="Shelf"><id column="id" property="id"/><collection property="books" columnPrefix="b_" autoMapping="true"/></resultMap>
    <select id="shelves" resultMap="shelf">select s.id, b.title b_title from shelf s join book b on b.shelf_id = s.id</select>
    <resultMap id="toShelf" type="Book"><association property="shelf" column="shelf_id" select="shelfOf"/></resultMap>
    <resultMap id="toBooks" type="Shelf"><collection property="books" column="id" select="booksOn"/></resultMap>
    <select id="linked" resultMap="toShelf">select title, shelf_id from book where id = #{id}</select>
    <select id="shelfOf" resultMap="toBooks">select * from shelf where id = #{id}</select>
    <select id="booksOn" resultMap="toShelf">select title, shelf_id from book where shelf_id = #{id}</select>
    <resultMap id="byKind" type="Book"><discriminator column="kind" javaType="string"><case value="verse" resultType="Poem"/></discriminator></resultMap>
    <select id="sorted" resultMap="byKind">select title, kind from book where id &lt; 3</select>
    <select id="count" resultType="long">select count(*) from book where id &lt; 3</select>
    <select id="misspelt" resultType="Book">select * from book where id = #{othr}</select>
    <select id="quoted" resultType="Book">select * from book where title like '%#{title}%'</select>
    <select id="forgotten" resultType="Book">select 1</select>
    <select id="broken" resultMap="absent">select 1</select>
  </mapper>`,
  'app/dao/Shelves.ts': `import { Select, type int } from 'beanery';
    import type { Shelf } from '../Book';
    export abstract class Shelves {
      @Select('select * from shelf where id = #{id}')
      find(id: int): Promise<Shelf | null> { throw new Error('MyBatis implements it'); }
      async nameOf(id: int) { return (await this.find(id))?.name; }
    }`,
  'plain.xml': `<configuration>
    <typeAliases><package name="app"/></typeAliases>
    <environments default="a"><environment id="a"><transactionManager type="JDBC"/>
      <dataSource type="POOLED"><property name="url" value="jdbc:h2:mem:dataSource"/></dataSource>
    </environment></environments>
    <mappers><package name="app.dao"/></mappers>
  </configuration>`,
};

const BEANS = `<bean class="org.mybatis.spring.SqlSessionFactoryBean" p:dataSource-ref="dataSource" p:typeAliasesPackage="app">
    <property name="plugins"><bean class="com.github.pagehelper.PageInterceptor"/></property>
  </bean>
  <bean class="org.mybatis.spring.mapper.MapperScannerConfigurer" p:basePackage="app.dao"/>`;

describe('MyBatis from TypeScript', () => {
  let app: Awaited<ReturnType<typeof dataContext>>;
  let books: any;
  before(async () => (books = (app = await dataContext(FILES, BEANS)).bean('books')));
  after(closeDatabases);

  it('gives arrays of plain objects, with enums and dates', async () => {
    expect(await books.search('emma', [2])).to.eql([
      { id: 1, title: 'Emma', kind: 'novel', added: new Date(2024, 0, 2, 3, 4, 5) },
      { id: 2, title: 'Odes', kind: 'verse' },
    ]);
  });

  it('always binds #{}, and gives an object literal its key', async () => {
    const book = { title: "' or 1=1 -- #{x}", added: new Date(2020, 5, 6) };
    expect(await books.add(book)).to.equal(1);
    expect(await books.search(book.title, [])).to.eql([{ ...book, id: 3 }]);
    expect(book).to.include({ id: 3 });
  });

  it('nests joined rows, follows circular queries and discriminates', async () => {
    expect((await books.shelves())[0].books).to.eql([{ title: 'Emma' }, { title: 'Odes' }]);
    const { shelf } = await books.linked(1);
    expect(shelf.books[1].shelf).to.equal(shelf);
    expect((await books.sorted()).map((each: object) => each.constructor.name)).to.eql(['Object', 'Poem']);
  });

  it('blocks for a method that returns no promise', () => expect(books.count()).to.equal(2));

  it('implements the annotated methods of an abstract class', async () => {
    expect([await app.bean('shelves').nameOf(1), await app.bean('shelves').nameOf(2)]).to.eql(['top', undefined]);
  });

  it('pages into an array', async () => {
    PageHelper.startPage(2, 1, 'id desc');
    const page = new PageInfo(await books.search(null, [1, 2]));
    expect([page.getTotal(), page.getPages(), (page.getList().get(0) as any).title]).to.eql([2, 2, 'Emma']);
  });

  it('answers from the second-level cache until the namespace changes', async () => {
    const statements: string[] = [];
    onStatement(({ sql }) => statements.push(sql.slice(0, 6)));
    for (const step of ['search', 'search', 'add', 'search'])
      await (step === 'add' ? books.add({ title: 'x' }) : books.search('y', []));
    onStatement(undefined);
    expect(statements).to.eql(['select', 'insert', 'select']);
  });

  it('explains a missing statement, parameter or result map at its place', async () => {
    const explained = async (work: () => unknown) => {
      const { code, at, help } = (await failureOf(work)).diagnostic!;
      return `${code} ${at!.file.replace(/.*[\\/]/, '')}:${at!.line} ${help}`;
    };
    expect(await explained(() => books.forgoten())).to.equal('unknown-statement Books.ts:12 did you mean "forgotten"?');
    expect(await explained(() => books.misspelt({}, 1))).to.equal(
      'unknown-sql-parameter Books.xml:17 did you mean "other"?',
    );
    expect(await explained(() => books.quoted('a'))).to.match(/^bad-mapper Books.xml:18 .*concat/);
    expect(await explained(() => books.broken())).to.match(/^bad-mapper Books.xml:20/);
  });

  it('warns of a plain session that is closed before its commit', async () => {
    const factory = new SqlSessionFactoryBuilder().build(Resources.getResourceAsReader('plain.xml'));
    const session = factory.openSession();
    await session.insert('add', { title: 'lost' });
    session.close();
    expect(app.warnings.map(({ code }) => code)).to.eql(['uncommitted-session']);
    expect(await books.search('lost', [])).to.eql([]);
  });
});

describe('checking mappers', () => {
  it('finds their mistakes without running anything', async () => {
    await useClasses({ ...FILES, 'beans.xml': beansXml(DATA_SOURCE + BEANS) });
    const context = new ClassPathXmlApplicationContext(['beans.xml'], false);
    await checkContext(context);
    const { errors, warnings } = await checkData([context]);
    expect(errors).to.eql([]);
    expect(warnings.map(({ code, at }) => `${code}:${at!.line}`)).to.eql([
      'bad-mapper:20',
      'unknown-sql-parameter:17',
      'unknown-statement:12',
    ]);
  });
});
