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

/** One memory limit for all of an instance's RocksDB stores: write buffers, indexes, filters and block cache. */
public final class RocksDbMemory implements AutoCloseable {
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

    /** Write buffers are sized to fit when all are full, because RocksDB flushes only a store that is written to. */
    public RocksDbMemory(long bytes, int stores) {
        cache = new LRUCache(bytes, -1, false, 0.2);
        buffers = new WriteBufferManager(bytes / 2, cache);
        bufferBytes = Math.max(SMALLEST_BUFFER, Math.min(LARGEST_BUFFER, bytes / 2 / BUFFERS / stores));
    }

    Map<String, Object> properties() {
        return Map.of(StreamsConfig.ROCKSDB_CONFIG_SETTER_CLASS_CONFIG, ConfigSetter.class, PROPERTY, this);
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

    /** Kafka Streams creates one for each store. */
    public static final class ConfigSetter implements RocksDBConfigSetter {
        @Override
        public void setConfig(String store, Options options, Map<String, Object> properties) {
            RocksDbMemory memory = (RocksDbMemory) requireNonNull(properties.get(PROPERTY));
            BlockBasedTableConfig tables = (BlockBasedTableConfig) options.tableFormatConfig();
            options.setTableFormatConfig(tables.setBlockCache(memory.cache)
                    .setCacheIndexAndFilterBlocks(true)
                    .setCacheIndexAndFilterBlocksWithHighPriority(true));
            options.setWriteBufferManager(memory.buffers);
            options.setWriteBufferSize(memory.bufferBytes);
            options.setMaxWriteBufferNumber(BUFFERS);
            options.setArenaBlockSize(memory.bufferBytes / 16);
            // Keep the last level's Bloom filters: every new company is a look-up that misses.
            options.setOptimizeFiltersForHits(false);
        }

        @Override
        public void close(String store, Options options) {}
    }
}
