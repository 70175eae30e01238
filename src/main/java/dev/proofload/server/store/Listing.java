package dev.proofload.server.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;

/** A query with optional filters. Users' values are always bound, never part of the SQL. */
public final class Listing {
    private final String columns;
    private final String from;
    private final List<String> conditions = new ArrayList<>();
    private final List<Object> values = new ArrayList<>();

    public Listing(String columns, String from) {
        this.columns = columns;
        this.from = from;
    }

    /** The condition has a {@code ?} for each value. */
    public Listing where(String condition, Object... bound) {
        conditions.add("(" + condition + ")");
        values.addAll(List.of(bound));
        return this;
    }

    /** Adds the condition only if there is a value for its one {@code ?}. */
    public Listing whereGiven(String condition, @Nullable Object value) {
        return value == null ? this : where(condition, value);
    }

    public <T> Optional<T> one(Handle handle, RowMapper<T> mapper) {
        return select(handle, columns, "").map(mapper).findOne();
    }

    public <T> List<T> list(Handle handle, String order, RowMapper<T> mapper) {
        return select(handle, columns, " ORDER BY " + order).map(mapper).list();
    }

    public <T> List<T> list(Handle handle, String order, Paging paging, RowMapper<T> mapper) {
        return list(handle, order + " LIMIT " + paging.limit() + " OFFSET " + paging.offset(), mapper);
    }

    public long count(Handle handle) {
        return select(handle, "COUNT(*)", "").mapTo(Long.class).one();
    }

    public <T> Page<T> page(Handle handle, String order, Paging paging, RowMapper<T> mapper) {
        return new Page<>(list(handle, order, paging, mapper), count(handle), paging.offset(), paging.limit());
    }

    private Query select(Handle handle, String selected, String ending) {
        String where = conditions.isEmpty() ? "" : " WHERE " + String.join(" AND ", conditions);
        return handle.select("SELECT " + selected + " FROM " + from + where + ending, values.toArray());
    }
}
