// A plugin that Qt loads into any program with the flag `-plugin paintprobe`. It ends the program once that has painted
// its window. With `-plugin paintprobe:chart` it waits for the lobe diagram too.

#include <QEvent>
#include <QGenericPlugin>
#include <QGuiApplication>
#include <QTimer>

#include <cstdio>
#include <cstdlib>

class PaintProbe : public QObject {
    Q_OBJECT

public:
    explicit PaintProbe(bool waitsForChart) : m_isReady(!waitsForChart) { qApp->installEventFilter(this); }

public slots:
    void beReady() { m_isReady = true; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (event->type() == QEvent::Show && watched->objectName() == "lobes") {
            connect(watched, SIGNAL(chartShown()), this, SLOT(beReady()));
        } else if (event->type() == QEvent::Paint && m_isReady) {
            // The timer fires once the whole window is painted and flushed.
            QTimer::singleShot(0, this, [] {
                std::puts("painted");
                std::fflush(stdout);
                std::_Exit(0);
            });
        }
        return false;
    }

private:
    bool m_isReady;
};

class PaintProbePlugin : public QGenericPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID QGenericPluginFactoryInterface_iid FILE "paint_probe.json")

public:
    QObject* create(const QString& /*key*/, const QString& option) override
    {
        return new PaintProbe(option == "chart");
    }
};

#include "paint_probe.moc"
