package hhda.benchmark;

import hhda.workspace.Workspace;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** A workspace driven by the first release's own classes, which are loaded apart from ours and called by reflection. */
final class FirstRelease implements AutoCloseable {
    private final URLClassLoader loader;
    private final Object workspace;
    private final Object noProgress;

    /** It has the participant, clock and user of one of our workspaces. */
    FirstRelease(Path jar, Path folder, Workspace like) throws Exception {
        loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
        noProgress = constant("hhda.market.Progress", "NONE");
        Object host = construct(
                "hhda.workspace.Host", like.host().clock(), like.host().user());
        workspace = method(loader.loadClass("hhda.workspace.Workspace"), "create")
                .invoke(null, folder, like.identity().participant().text(), constant("hhda.market.Market", "HH"), host);
    }

    void receive(Path folder) throws Exception {
        call(call(workspace, "processing"), "receive", List.of(folder), noProgress);
    }

    void run(LocalDate day) throws Exception {
        Object order = construct(
                "hhda.aggregation.RunOrder",
                construct("hhda.market.SettlementDay", day),
                constant("hhda.market.SettlementCode", "SF"),
                List.of());
        call(call(workspace, "runs"), "run", order, noProgress);
    }

    /** How many Metering Systems its first run accounted for. */
    int appointed() throws Exception {
        return (Integer) call(call(call(call(workspace, "runs"), "get", 1L), "account"), "appointed");
    }

    private Object constant(String type, String name) throws Exception {
        return loader.loadClass(type).getField(name).get(null);
    }

    private Object construct(String type, Object... arguments) throws Exception {
        return loader.loadClass(type).getConstructors()[0].newInstance(arguments);
    }

    private static Object call(Object target, String name, Object... arguments) throws Exception {
        return method(target.getClass(), name).invoke(target, arguments);
    }

    private static Method method(Class<?> type, String name) {
        return Stream.of(type.getMethods())
                .filter(method -> method.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public void close() throws Exception {
        call(workspace, "close");
        loader.close();
    }
}
