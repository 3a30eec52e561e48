#include "core/likeness/function_words.h"

#include <array>

namespace desirepath {
namespace {

constexpr std::array<FunctionWords, 17> functionWordTable{{
    {"en",
     "a about above across after again against all almost along already also although always "
     "am among an and another any are aren't around as at be because been before being below "
     "between both but by can can't cannot could did didn't do does doesn't doing don't down "
     "during each either else even ever every few for from had has have having he her here "
     "hers him his how however i if in instead into is isn't it its itself just least less ll "
     "many may me might more most much must my myself neither never no nor not now of off "
     "often on once only onto or other others our out over own per quite rather re really s "
     "same shall she should since so some still such than that the their them then there these "
     "they this those though through to too toward towards under unless until up upon us ve "
     "versus very via vs was wasn't we were what when where whether which while who whom whose "
     "why will with within without won't would yet you your yourself m d"},
    {"de",
     "aber alle allem allen aller alles als also am an andere anderen auch auf aus bei beim "
     "bin bis bist da damit dann das dass dein deine dem den denn der des dich die dies diese "
     "diesem diesen dieser dieses dir doch du durch ein eine einem einen einer eines er es "
     "etwas euch für gegen gibt habe haben hat hatte hier ich ihm ihn ihr ihre im immer in ins "
     "ist jede jeder jetzt kann kein keine können man mehr mein meine meinem meinen meiner "
     "mich mir mit muss nach nicht noch nun nur ob oder ohne schon sehr sein seine seit sich "
     "sie sind so soll über um und uns unser unsere unter viel vom von vor war waren warum was "
     "weil welche wenn wer werden wie wieder wir wird wo wurde zu zum zur zwischen"},
    {"fr",
     "à après au aussi aux avant avec avoir c ce cela ces cet cette chez comme comment contre "
     "d dans de depuis des deux dont du elle elles en encore entre est et été être fait il ils "
     "j je l la le les leur leurs lui m ma mais me même mes moi mon n ne ni nos notre nous on "
     "ont ou où par pas peut plus pour pourquoi qu quand que quel quelle qui quoi s sa sans se "
     "sera ses si son sont sous sur ta te tes ton tous tout toute toutes très tu un une vers "
     "vos votre vous y a"},
    {"es",
     "a al algo ante antes como cómo con contra cuando de del desde donde dos el él ella ellos "
     "en entre era es esa ese eso esta está están este esto estos fue ha han hasta hay la las "
     "le les lo los más me mi mis muy ni no nos nuestro o otra otro para pero por porque puede "
     "que qué quien se ser si sí sin sobre son su sus también te tiene todo todos tu tus un "
     "una uno unos y ya yo"},
    {"it",
     "a ad agli ai al alla alle anche che chi ci come con cosa cui d da dal dalla degli dei "
     "del dell della delle di dopo dove e è ed essere fra gli ha hanno ho i il in io l la le "
     "lo loro ma mi mia mio molto ne negli nei nel nell nella nelle noi non o ogni per perché "
     "più può quando quello questa questo se senza si sono su sua sui sul sulla suo tra tutti "
     "tutto un una uno"},
    {"pt",
     "a à ao aos as às até com como da das de depois do dos e é ela ele eles em entre era essa "
     "esse esta está este eu foi há isso já lhe mais mas me meu minha muito na não nas nem no "
     "nos nós nosso o onde os ou para pela pelo pode por porque quando que quem são se sem ser "
     "seu seus sobre sua suas também tem todos um uma você"},
    {"nl",
     "aan al alle als bij dan dat de deze die dit door dus een en er geen haar had heb hebben "
     "heeft het hier hij hoe hun ik in is je jij jouw kan kun kunnen maar me meer met mijn "
     "moet naar niet nog nu of om onder ons onze ook op over te tegen toch tot tussen u uit uw "
     "van veel voor waar waarom was wat we wel werd wie wij worden wordt zal ze zich zij zijn "
     "zo zonder"},
    {"sv",
     "alla att av blev bli de dem den denna det detta dig din du där efter eller en ett från "
     "för ha hade han har hon hur här i inte jag kan med mellan men mig min mot mycket nu när "
     "och också om oss på sig sin ska som så till under upp ut utan vad var vara varför vi vid "
     "vår än är över"},
    {"da",
     "af alle at blev blive de dem den denne der det dette dig din du efter eller en er et for "
     "fra han har have hun hvad hvis hvor hvordan i ikke jeg kan med meget mellem men mig min "
     "mod nu når og også om op os over på sig sin skal som så til ud uden under var ved vi vil "
     "vores være"},
    {"no", "alle at av ble bli de deg dem den denne der det dette din du eller en er et etter for "
           "fra ha han har hun hva hvis hvor hvordan i ikke jeg kan med meg mellom men min mot mye "
           "nå når og også om opp oss over på seg sin skal som så til under ut uten var ved vi vil "
           "vår være å"},
    {"fi", "ei eli en että he hän ja jo joka jos jotka kaikki kanssa koska kuin kun me mikä miksi "
           "minä miten mitä mutta myös ne niin nyt ole oli olla on ovat se sekä sen siitä sitä tai "
           "te tämä tämän vaan vain vielä voi"},
    {"pl",
     "a aby ale bardzo bez bo by być był była było co czy dla dlaczego do gdy gdzie go i ich "
     "ja jak jako je jego jej jest jeśli już kiedy która które który lub ma mi może na nad nie "
     "o od oraz po pod przed przez przy są się ta tak także te tego tej ten to tu tylko tym w "
     "we z za ze że"},
    {"cs",
     "a aby ale ani bez by byl byla bylo být co do i jak jako je jeho jejich jen již jsem jsme "
     "jsou k kde když která které který má mezi na nad nebo není o od po pod podle pro proč "
     "před při s se si tak také ten to u už v ve z za ze že"},
    {"tr",
     "ama ancak bazı ben bile bir biz bu bunu çok çünkü da daha de değil diye en gibi hem hep "
     "her hiç için ile ise kadar ki kim mi mı mu mü nasıl ne neden nedir o olan olarak önce "
     "sen siz sonra şey şu tüm var ve veya ya yok"},
    {"id",
     "ada adalah agar akan anda antara apa atau bagaimana bagi bahwa bisa dalam dan dapat dari "
     "dengan di dia hanya ia ini itu jika juga kami kamu karena ke kita lebih mereka oleh pada "
     "para saat saja saya sebagai sebuah secara sudah tanpa telah tentang tidak untuk yang"},
    {"ru",
     "а без более бы был была были было быть в вам вас ваш весь во вот все всё всех вы где да "
     "даже для до его ее её если есть еще ещё же за зачем здесь и из или им их к как какие "
     "какой когда которые который кто ли между меня мне мои мой можно моя мы на над нам нас "
     "наш не нет ни но о об один он она они от очень перед по под после почему при про с свой "
     "себя со так также там то тоже только ты у уже чем через что чтобы эта эти это этого этой "
     "этот я"},
    {"uk", "а або але без би був була були було бути в вам вас ви від він вона вони все всі де для "
           "до же з за і із їх її й його коли ми мій між на над нас наш не ні після під по при про "
           "та так також те ти тільки то у це цей через чи чому що щоб я як які який якщо є"},
}};

} // namespace

std::span<const FunctionWords> allFunctionWords() {
    return functionWordTable;
}

std::string_view functionWordsOf(std::string_view language) {
    for (const FunctionWords& entry : functionWordTable) {
        if (entry.language == language) {
            return entry.words;
        }
    }
    return {};
}

} // namespace desirepath
