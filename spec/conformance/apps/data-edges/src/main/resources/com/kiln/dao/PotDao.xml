<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE mapper PUBLIC "-//mybatis.org//DTD Mapper 3.0//EN" "http://mybatis.org/dtd/mybatis-3-mapper.dtd">
<mapper namespace="com.kiln.dao.PotDao">
    <resultMap id="pot" type="Pot">
        <result column="glazes" property="glazes" typeHandler="com.kiln.model.ListHandler"/>
        <discriminator column="kind" javaType="string">
            <case value="tall" resultType="TallPot"/>
        </discriminator>
    </resultMap>
    <resultMap id="group" type="map">
        <id column="whole" property="isWhole" javaType="int"/>
        <collection property="names" javaType="list" ofType="string">
            <result column="name"/>
        </collection>
    </resultMap>
    <select id="all" resultMap="pot">select * from pot order by id</select>
    <select id="eachName" resultType="string">select name from pot order by id</select>
    <select id="grouped" resultMap="group">select whole, name from pot where whole is not null order by id</select>
    <insert id="add" useGeneratedKeys="true" keyProperty="id">
        insert into pot (name, glazes, fired, wall) values (#{name}, #{glazes,typeHandler=com.kiln.model.ListHandler}, #{fired}, #{wall})
    </insert>
    <insert id="addFromMap" useGeneratedKeys="true" keyProperty="id">insert into pot (name) values (#{name})</insert>
</mapper>
