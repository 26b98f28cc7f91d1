package hhda.ui.kit.widget;

import hhda.market.Refusal;
import hhda.report.export.PicturePdf;
import hhda.store.disk.DiskFiles;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javax.imageio.ImageIO;

/** Turns JavaFX images into files. */
public final class PngEncoder {
    private PngEncoder() {}

    public static byte[] png(Image image) throws IOException {
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        int[] pixels = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        BufferedImage copy = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        copy.setRGB(0, 0, width, height, pixels, 0, width);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(copy, "png", out);
        return out.toByteArray();
    }

    /** Saves a picture as a PNG or, with its title and lines, as a PDF. */
    public static void save(Image image, String title, List<String> lines, Path file) {
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".png") && !name.endsWith(".pdf")) {
            throw new Refusal("End the file's name with .png or .pdf.");
        }
        try {
            byte[] png = png(image);
            DiskFiles.replace(
                    file,
                    name.endsWith(".png") ? out -> out.write(png) : out -> PicturePdf.write(title, lines, png, out));
        } catch (IOException e) {
            throw new Refusal(file + " was not saved. " + DiskFiles.describe(e), e);
        }
    }
}
