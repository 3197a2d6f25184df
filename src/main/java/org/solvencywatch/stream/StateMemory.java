package org.solvencywatch.stream;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.state.RocksDBConfigSetter;
import org.rocksdb.BlockBasedTableConfig;
import org.rocksdb.Cache;
import org.rocksdb.LRUCache;
import org.rocksdb.Options;
import org.rocksdb.RocksDB;
import org.rocksdb.WriteBufferManager;

/** One allowance for all of an instance's RocksDB stores: their write buffers, indexes, filters and cached blocks. */
public final class StateMemory implements AutoCloseable {
    private static final String PROPERTY = "solvency.state.memory";
    private static final int BUFFERS = 2;
    private static final long SMALLEST_BUFFER = 64 << 10;
    private static final long LARGEST_BUFFER = 32 << 20;

    static {
        RocksDB.loadLibrary();
    }

    private final Cache cache;
    private final WriteBufferManager buffers;
    private final long bufferBytes;
    private boolean closed;

    /** The manager can flush only a store that is being written to, so the buffers are also sized to fit when all are full. */
    StateMemory(long bytes, int stores) {
        cache = new LRUCache(bytes, -1, false, 0.2);
        buffers = new WriteBufferManager(bytes / 2, cache);
        bufferBytes = Math.max(SMALLEST_BUFFER, Math.min(LARGEST_BUFFER, bytes / 2 / BUFFERS / stores));
    }

    Map<String, Object> properties() {
        return Map.of(StreamsConfig.ROCKSDB_CONFIG_SETTER_CLASS_CONFIG, Setter.class, PROPERTY, this);
    }

    synchronized long used() {
        return closed ? 0 : cache.getUsage();
    }

    @Override
    public synchronized void close() {
        closed = true;
        buffers.close();
        cache.close();
    }

    /** Streams makes one for each store. */
    public static final class Setter implements RocksDBConfigSetter {
        @Override
        public void setConfig(String store, Options options, Map<String, Object> properties) {
            StateMemory memory = (StateMemory) requireNonNull(properties.get(PROPERTY));
            BlockBasedTableConfig tables = (BlockBasedTableConfig) options.tableFormatConfig();
            options.setTableFormatConfig(tables.setBlockCache(memory.cache)
                    .setCacheIndexAndFilterBlocks(true)
                    .setCacheIndexAndFilterBlocksWithHighPriority(true));
            options.setWriteBufferManager(memory.buffers);
            options.setWriteBufferSize(memory.bufferBytes);
            options.setMaxWriteBufferNumber(BUFFERS);
            options.setArenaBlockSize(memory.bufferBytes / 16);
            // Each new company is a look-up that finds nothing.
            options.setOptimizeFiltersForHits(false);
        }

        @Override
        public void close(String store, Options options) {}
    }
}
